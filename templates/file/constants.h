#define KW_COUNT $count
$constants
