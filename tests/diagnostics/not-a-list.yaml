if
else
