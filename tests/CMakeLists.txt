find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
pkg_check_modules(TestMedia REQUIRED IMPORTED_TARGET cairo pugixml sndfile)
pkg_check_modules(TestServer REQUIRED IMPORTED_TARGET cpp-httplib)
include(GoogleTest)

# Tests are compiled in batches and barely optimised: the engine does the heavy work.
function(frisson_test_target target)
    frisson_target(${target})
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
    frisson_batches(${target} 14)
    # Without inlining, g++ 12 takes every std::stop_source for uninitialised.
    target_compile_options(${target} PRIVATE -Og $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endfunction()

function(frisson_tests target folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    add_executable(${target} ${sources})
    frisson_test_target(${target})
    target_link_libraries(${target} PRIVATE frisson_test_support ${ARGN})
    add_dependencies(tests ${target})
endfunction()

add_custom_target(tests)

# How many times longer to wait before a test counts as hung.
set(slowness 1)
if(FRISSON_SANITIZE STREQUAL thread)
    set(slowness 15)
elseif(FRISSON_SANITIZE)
    set(slowness 5)
endif()
math(EXPR timeout "600 * ${slowness}")

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(frisson_test_support STATIC ${support})
frisson_test_target(frisson_test_support)
target_link_libraries(frisson_test_support PUBLIC Frisson::core GTest::gmock nlohmann_json::nlohmann_json PkgConfig::TestMedia
    PRIVATE PkgConfig::TestServer)
target_compile_definitions(frisson_test_support PUBLIC FRISSON_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")

pkg_check_modules(TestGamepad REQUIRED IMPORTED_TARGET sdl2)
add_subdirectory(fuzz)
frisson_tests(core_tests core frisson_fuzz_targets GTest::gtest_main PkgConfig::TestGamepad rapidcheck)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST PROPERTIES ENVIRONMENT RC_PARAMS=seed=1 TIMEOUT ${timeout})

if(FRISSON_SANITIZE)
    set(consumer_flags -fsanitize=${FRISSON_SANITIZE}) # For the example, which links the engine.
endif()
frisson_tests(cli_tests cli GTest::gtest_main)
target_compile_definitions(cli_tests PRIVATE
    FRISSON_PROGRAM="$<TARGET_FILE:frisson>" FRISSON_STUDIO_PROGRAM="$<TARGET_FILE:frisson-studio>"
    FRISSON_CONSUMER_COMPILER="${CMAKE_CXX_COMPILER}" FRISSON_CONSUMER_FLAGS="${consumer_flags}")
add_dependencies(cli_tests frisson frisson-studio manual)
gtest_discover_tests(cli_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT ${timeout})

# Each test starts its own display. It also keeps its own time-out, and prints every thread's stack on reaching it.
frisson_tests(studio_tests studio frisson_whole_studio Qt6::Test PkgConfig::TestGamepad)
target_compile_definitions(studio_tests PRIVATE FRISSON_SLOWNESS=${slowness} FRISSON_PROGRAM="$<TARGET_FILE:frisson>")
add_dependencies(studio_tests frisson)
gtest_discover_tests(studio_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 TEST_PREFIX studio/ NO_PRETTY_VALUES TEST_FILTER -Recorded*
    PROPERTIES TIMEOUT ${timeout} COST 1)
# These count the underruns of real sound, so nothing may run beside them.
gtest_discover_tests(studio_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 TEST_PREFIX studio/ TEST_FILTER Recorded*
    PROPERTIES TIMEOUT ${timeout} RUN_SERIAL ON)

# Debian's own Python has Selenium. The ratings are compared with the frames of a playing clip, so they run alone.
foreach(name pages rating server)
    add_test(NAME web/${name} COMMAND /usr/bin/python3 -B "${CMAKE_CURRENT_SOURCE_DIR}/web/${name}_test.py")
    set_tests_properties(web/${name} PROPERTIES TIMEOUT ${timeout} ENVIRONMENT "FRISSON_PROGRAM=$<TARGET_FILE:frisson>")
endforeach()
set_tests_properties(web/rating PROPERTIES RUN_SERIAL ON)

file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
add_executable(frisson-bench ${benchmarks})
frisson_test_target(frisson-bench)
target_link_libraries(frisson-bench PRIVATE frisson_fuzz_targets frisson_whole_studio frisson_test_support benchmark::benchmark)
target_compile_definitions(frisson-bench PRIVATE FRISSON_PROGRAM="$<TARGET_FILE:frisson>")
add_dependencies(frisson-bench frisson)
add_dependencies(tests frisson-bench)
