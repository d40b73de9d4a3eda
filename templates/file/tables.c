//@if has_guarded_loads

/* If the text is a small array, gcc would warn of wide loads that its length rules out. */
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Warray-bounds"
#endif

//@end
//@use helper/compiler.c
$open_namespace //@if reopens_namespace
namespace { //@if hides_types

//@use file/data.c //@if is_clear

//@use helper/flash.c
//@use helper/load.c
//@use helper/select.c
//@use helper/hash.c
//@use helper/case.c
//@use helper/compare.c
//@use helper/word.c
//@use helper/step.c

//@use file/data.c //@if !is_clear !is_gperf
//@use data/keys.c //@if is_gperf
//@use helper/answer.c
//@use helper/position.c

//@use place/$form.c //@if has_lookup has_keys

//@use lookup/read.c //@if has_lookup reads_words

} // namespace //@if hides_types

//@use lookup/$lookup_template.c //@if has_lookup

//@use data/prefixes.c //@if has_prefixes

//@if has_guarded_loads
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif
//@end
