
//@if !has_enum
enum {
    $token_positions
    kw_fks_past_tokens = 0
};

//@end
/* Each of these fails unless your token equals its keyword's position. */
$token_checks
//@part check
static_assert($token == +$token_position, "$token_name is not at its keyword's position"); //@if has_namespace
typedef char $token_check[$token == +$token_position ? 1 : -1]; //@if !has_namespace
