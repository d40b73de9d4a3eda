#include <$header>
