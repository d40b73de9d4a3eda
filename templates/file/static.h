//@use functions
