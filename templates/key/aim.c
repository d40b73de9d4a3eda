//@part lookup
const char *const $aim;
