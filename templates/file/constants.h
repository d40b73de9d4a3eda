#define KW_COUNT $count
//@put constants
