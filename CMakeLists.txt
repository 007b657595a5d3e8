cmake_minimum_required(VERSION 3.25)
project(Frisson VERSION 0.1.0 DESCRIPTION "A studio for authoring what players feel" LANGUAGES C CXX)

option(FRISSON_BUILD_PROGRAMS "Build frisson and frisson-studio" ${PROJECT_IS_TOP_LEVEL})
option(FRISSON_BUILD_TESTS "Offer the tests and the benchmarks as targets" ${PROJECT_IS_TOP_LEVEL})

include(cmake/BuildSettings.cmake)
include(cmake/Embed.cmake)

add_subdirectory(core)
if(FRISSON_BUILD_PROGRAMS)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport LinguistTools)
    add_subdirectory(app/cli)
    add_subdirectory(widgets)
    add_subdirectory(app/studio)
endif()
