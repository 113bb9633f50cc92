# Fails if the OBJECTS call a function that opens a file, looks at the disk or starts a thread.
execute_process(COMMAND "${NM}" --undefined-only --demangle ${OBJECTS} OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
if(NOT symbols MATCHES "inflate")
  message(FATAL_ERROR "${NM} does not list the symbols of the core")
endif()
string(REGEX MATCHALL
  " U (f?open(64)?\n|opendir|mmap|dlopen|pthread_create|sqlite3_|archive_|std::thread::|std::basic_(filebuf|[io]?fstream)|std::filesystem::[a-z_]+\\()[^\n]*"
  forbidden "${symbols}")
if(forbidden)
  message(FATAL_ERROR "The core calls:\n${forbidden}")
endif()
