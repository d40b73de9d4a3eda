extern $array;
