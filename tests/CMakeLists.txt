find_package(Catch2 REQUIRED)
include(Catch)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(reimagine-tests ${sources})
target_link_libraries(reimagine-tests PRIVATE cli writers Catch2::Catch2 nlohmann_json::nlohmann_json)
target_compile_options(reimagine-tests PRIVATE -O0)
target_compile_definitions(reimagine-tests PRIVATE REIMAGINE_CATCH=${Catch2_VERSION_MAJOR}
                                                   REIMAGINE_SOURCE="${PROJECT_SOURCE_DIR}"
                                                   REIMAGINE_PROGRAM="$<TARGET_FILE:reimagine>")
target_precompile_headers(reimagine-tests PRIVATE support/sandbox.h)
set_source_files_properties(support/main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
add_dependencies(reimagine-tests reimagine man-page)
# See cli/faults_test.cpp.
target_link_options(reimagine-tests PRIVATE LINKER:--wrap=write,--wrap=fsync,--wrap=linkat,--wrap=rename)

# LeakSanitizer cannot follow the thread-local storage of OpenImageIO's libraries, which are loaded late: it crashes,
# or reports false leaks. The fuzzers, which never load them, do check for leaks.
catch_discover_tests(reimagine-tests PROPERTIES TIMEOUT 120 SKIP_REGULAR_EXPRESSION "SKIPPED:"
                     ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
