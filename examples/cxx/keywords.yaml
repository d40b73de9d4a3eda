# CMakeLists.txt makes two tables of this: kw for 8-bit text, and kw16 for UTF-16.
name: kw
namespace: script
constexpr: true
functions: [scan, key]
keywords: [break, const, else, for, function, if, let, return, while]
