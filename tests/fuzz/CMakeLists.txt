find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

# The tests try the seeds, and scripts/fuzz goes on from them.
add_library(frisson_fuzz_targets STATIC inner_targets.cpp mutations.cpp sensor_targets.cpp sensor_writers.cpp targets.cpp uses.cpp)
frisson_target(frisson_fuzz_targets)
target_compile_definitions(frisson_fuzz_targets PRIVATE FRISSON_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_link_libraries(frisson_fuzz_targets PUBLIC Frisson::core PRIVATE nlohmann_json::nlohmann_json ZLIB::ZLIB)

add_executable(frisson-fuzz EXCLUDE_FROM_ALL entry.cpp)
frisson_target(frisson-fuzz)
target_link_libraries(frisson-fuzz PRIVATE frisson_fuzz_targets)

if(FRISSON_FUZZ)
    # Of Frisson::device and Frisson::web, only these read anything.
    target_sources(frisson-fuzz PRIVATE ../../core/device/knobs/decoders.cpp ../../core/device/wristband/line_socket.cpp
        ../../core/web/requests.cpp)
    target_link_libraries(frisson-fuzz PRIVATE nlohmann_json::nlohmann_json)
    target_link_options(frisson-fuzz PRIVATE -fsanitize=fuzzer)
else()
    # The short run needs no second build: it mutates the seeds blindly, and feeds them to the usual engine.
    target_link_libraries(frisson_fuzz_targets PUBLIC Frisson::web)
    target_link_libraries(frisson-fuzz PRIVATE ${FRISSON_LIBFUZZER})
endif()
