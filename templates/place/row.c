//@part lookup
const int i = FKS_CAST(int, row);
