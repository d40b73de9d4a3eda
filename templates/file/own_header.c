#include $header
