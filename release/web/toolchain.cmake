# target.sh says where Emscripten is.
include("$ENV{H3MKIT_EMSCRIPTEN}/cmake/Modules/Platform/Emscripten.cmake")
# The browser's own exceptions cost nothing until one is thrown. In C, the flag does the same for libpng's longjmp.
set(CMAKE_C_FLAGS_INIT -fwasm-exceptions)
set(CMAKE_CXX_FLAGS_INIT -fwasm-exceptions)
# To link a test program, Emscripten would first build its libraries for debugging.
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
