find_package(QCustomPlotQt6 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(frisson_widgets STATIC ${sources})
frisson_qt_target(frisson_widgets)
target_link_libraries(frisson_widgets PUBLIC Frisson::core Qt6::Widgets PRIVATE Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)

file(GLOB icons CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/icons/*.svg")
qt_add_resources(frisson_widgets theme PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources"
    FILES ${icons} "${PROJECT_SOURCE_DIR}/resources/theme.qss")

# The light theme's icons are the same drawings in other colours.
foreach(icon IN LISTS icons)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${icon}")
    file(READ "${icon}" drawing)
    string(REPLACE "#D5D7DE" "#2B2E36" drawing "${drawing}")
    string(REPLACE "#0E1A18" "#FFFFFF" drawing "${drawing}")
    string(REPLACE "#FFE9A3" "#B36D00" drawing "${drawing}")
    cmake_path(GET icon FILENAME name)
    file(CONFIGURE OUTPUT "light/icons/${name}" CONTENT "${drawing}" @ONLY)
    list(APPEND light_icons "${CMAKE_CURRENT_BINARY_DIR}/light/icons/${name}")
endforeach()
qt_add_resources(frisson_widgets light_theme PREFIX / BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${light_icons})
