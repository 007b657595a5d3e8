# All but main(), so that tests and benchmarks can open the real window.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(frisson_studio STATIC ${sources})
frisson_qt_target(frisson_studio)
pkg_check_modules(GObject REQUIRED IMPORTED_TARGET gobject-2.0)
target_link_libraries(frisson_studio PUBLIC frisson_widgets Frisson::device PRIVATE Qt6::Multimedia PkgConfig::GObject)
frisson_embed(frisson_studio exampleLevel "${PROJECT_SOURCE_DIR}/resources/examples/two-peaks.json")

file(GLOB catalogues CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/frisson_*.ts")
qt_add_lrelease(frisson_studio TS_FILES ${catalogues} OPTIONS -silent QM_FILES_OUTPUT_VARIABLE compiled)
qt_add_resources(frisson_studio translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})

add_executable(frisson-studio main.cpp)
frisson_target(frisson-studio)
target_link_libraries(frisson-studio PRIVATE frisson_studio)
