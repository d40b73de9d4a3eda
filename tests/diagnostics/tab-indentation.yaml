keywords:
	- if
