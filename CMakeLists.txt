cmake_minimum_required(VERSION 3.20)
project(
  reimagine
  VERSION 1.0.0
  DESCRIPTION "Ray tracer for Turbo Silver, Imagine, CAD-3D and PlayStation scenes"
  LANGUAGES CXX)

option(REIMAGINE_TESTS "Build the tests, the sample builder and the benchmark" ON)
option(REIMAGINE_WERROR "Treat compiler warnings as errors" OFF)
option(REIMAGINE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(REIMAGINE_FUZZ "Build the libFuzzer targets, with the sanitizers; needs Clang" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0) # with CMAKE_UNITY_BUILD, each folder is one unit
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_compile_options(-Wall -Wextra $<$<BOOL:${REIMAGINE_WERROR}>:-Werror>)
if(REIMAGINE_SANITIZE OR REIMAGINE_FUZZ)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1 -D_GLIBCXX_ASSERTIONS")
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
                      $<$<BOOL:${REIMAGINE_FUZZ}>:-fsanitize=fuzzer-no-link>)
  if(NOT REIMAGINE_FUZZ)
    # UBSan's checks of pointers nearly double the time to compile, and ASan finds most of what they would.
    add_compile_options(-fno-sanitize=null,alignment,vptr,pointer-overflow,object-size)
  endif()
  add_link_options(-fsanitize=address,undefined)
else()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(vectorised $<$<CONFIG:Release>:-O3>)
endif()

include(GNUInstallDirs)
find_package(CLI11 REQUIRED)
find_package(embree 4 QUIET)
if(NOT embree_FOUND)
  find_package(embree 3 REQUIRED)
endif()
find_package(fmt REQUIRED)
find_package(GIF 5 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(ISAL REQUIRED IMPORTED_TARGET libisal)
pkg_check_modules(UNPACKERS REQUIRED IMPORTED_TARGET libarchive libancient)
pkg_check_modules(OIIO REQUIRED IMPORTED_TARGET OpenImageIO)

# Makes the current folder one library. The build fails if it includes any of our folders but base/ and those that it
# USES. LINKS are other people's libraries, and EXCEPT lists files of other targets.
function(add_folder_library name)
  cmake_parse_arguments(FOLDER "" "" "USES;LINKS;LINKS_PRIVATELY;EXCEPT" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  list(REMOVE_ITEM sources "" ${FOLDER_EXCEPT})
  file(GLOB_RECURSE files CONFIGURE_DEPENDS *.cpp *.h)
  add_custom_command(
    OUTPUT checked
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${name} "-DUSES=${FOLDER_USES}" "-DFILES=${files}" -DSTAMP=checked -P
            ${PROJECT_SOURCE_DIR}/cmake/check_folder.cmake
    DEPENDS ${files} ${PROJECT_SOURCE_DIR}/cmake/check_folder.cmake
    COMMENT "Checking what ${name}/ uses"
    VERBATIM)
  # As a step of the library itself, the check would keep its compiler waiting for the libraries that it uses.
  add_custom_target(check-${name} DEPENDS checked)
  add_library(${name} STATIC ${sources})
  add_dependencies(${name} check-${name})
  target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(${name} PUBLIC ${FOLDER_USES} ${FOLDER_LINKS} PRIVATE ${FOLDER_LINKS_PRIVATELY})
endfunction()

# Lane loops vectorise only if sqrt need not set errno and both sides of a choice may be computed. Two of GCC's
# passes turn chains of min and max into branches that it then cannot vectorise.
function(compile_kernels name)
  target_compile_options(${name} PRIVATE ${vectorised} -fno-math-errno -fno-trapping-math)
  target_compile_options(${name} PUBLIC -Wno-bitwise-instead-of-logical) # && would be a branch, also in the headers
  if(vectorised AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    target_compile_options(${name} PRIVATE -fno-thread-jumps -fno-tree-pre -Wno-psabi)
  endif()
endfunction()

# The slowest to compile come first, so that no core waits at the end.
foreach(folder cli loader model image exporter shading files tracer base packaging)
  add_subdirectory(${folder})
endforeach()
if(REIMAGINE_SANITIZE)
  # Optimising these under the sanitizers takes minutes, and saves the tests seconds.
  foreach(target loader exporter cli)
    target_compile_options(${target} PRIVATE -O0)
  endforeach()
else()
  target_compile_options(cli PRIVATE $<$<CONFIG:Release>:-O1>) # it has no hot loop, and -O2 takes twice as long
endif()
if(REIMAGINE_TESTS)
  enable_testing()
  add_subdirectory(scenes/src)
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
if(REIMAGINE_TESTS OR REIMAGINE_FUZZ)
  add_subdirectory(fuzz)
endif()
