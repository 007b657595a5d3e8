# All but main(), so that tests and benchmarks can open the real window.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(frisson_studio STATIC ${sources})
frisson_qt_target(frisson_studio)
target_link_libraries(frisson_studio PUBLIC frisson_widgets Frisson::web)
frisson_embed(frisson_studio exampleLevel "${PROJECT_SOURCE_DIR}/resources/examples/two-peaks.json")

file(GLOB catalogues CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/frisson_*.ts")
qt_add_lrelease(frisson_studio TS_FILES ${catalogues} OPTIONS -silent QM_FILES_OUTPUT_VARIABLE compiled)
qt_add_resources(frisson_studio translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})

# Nothing calls a workspace's registration, so the linker must be told to keep every object.
add_library(frisson_whole_studio INTERFACE)
target_link_libraries(frisson_whole_studio INTERFACE "$<LINK_LIBRARY:WHOLE_ARCHIVE,frisson_studio>")

add_executable(frisson-studio main.cpp)
frisson_target(frisson-studio)
target_link_libraries(frisson-studio PRIVATE frisson_whole_studio)
