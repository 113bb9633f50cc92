# Defines h3mkit::h3m, the library, and h3mkit::rules, the built-in lint rules. Both are static, so their dependencies
# have to be found too.
include("${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/h3mkitTargets.cmake")
