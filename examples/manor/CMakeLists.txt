cmake_minimum_required(VERSION 3.25)
project(Manor LANGUAGES C CXX)

set(FRISSON_URL "" CACHE STRING "A git URL to build Frisson from, in place of the installed one")
if(FRISSON_URL)
    include(FetchContent)
    FetchContent_Declare(Frisson GIT_REPOSITORY "${FRISSON_URL}" GIT_TAG main)
    FetchContent_MakeAvailable(Frisson)
else()
    find_package(Frisson 0.1 REQUIRED)
endif()

add_executable(manor main.cpp)
target_link_libraries(manor PRIVATE Frisson::core)
