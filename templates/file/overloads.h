//@if has_unit_overloads has_namespace
$unit_overloads
//@elif has_unit_overloads
#if defined(__cplusplus) && __cplusplus >= 201103L
extern "C++" {
$unit_overloads
}
#endif
//@end

//@if has_views
#if __cplusplus >= 201703L //@if !has_cxx17
$view_overloads
#endif //@if !has_cxx17
//@end
