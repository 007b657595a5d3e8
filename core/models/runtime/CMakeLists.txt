# The plug-in that runs pretrained models, with the four libraries of OpenVINO that it needs beside it.
# OpenVINO's own CMake package is not used, as it would bring a second oneTBB into the program.
set(FRISSON_OPENVINO "${PROJECT_SOURCE_DIR}/.cache/openvino" CACHE PATH
    "Where `pip install --target DIR --no-deps openvino` has put OpenVINO")

set(folder "${FRISSON_OPENVINO}/openvino/libs")
file(GLOB runtime CONFIGURE_DEPENDS "${folder}/libopenvino.so.*")
if(NOT runtime)
    message(WARNING "OpenVINO is not in ${FRISSON_OPENVINO}, so this build of Frisson cannot recognise sounds or "
        "search them by meaning. Everything else works. To add it, run `pip install --target DIR --no-deps openvino` "
        "and configure with -DFRISSON_OPENVINO=DIR.")
    return()
endif()
file(GLOB libraries "${folder}/libopenvino_*_cpu_plugin.so" "${folder}/libopenvino_onnx_frontend.so.*"
    "${folder}/libopenvino_tensorflow_lite_frontend.so.*")
file(COPY ${runtime} ${libraries} DESTINATION "${FRISSON_PLUG_IN_FOLDER}")
cmake_path(GET runtime FILENAME runtime_name)

add_library(frisson-openvino MODULE openvino_network.cpp)
frisson_target(frisson-openvino)
target_include_directories(frisson-openvino SYSTEM PRIVATE "${FRISSON_OPENVINO}/openvino/include")
target_link_libraries(frisson-openvino PRIVATE "${FRISSON_PLUG_IN_FOLDER}/${runtime_name}")
set_target_properties(frisson-openvino PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY "${FRISSON_PLUG_IN_FOLDER}" INSTALL_RPATH "$ORIGIN" BUILD_WITH_INSTALL_RPATH ON)
add_dependencies(frisson_core frisson-openvino)

if(PROJECT_IS_TOP_LEVEL)
    install(DIRECTORY "${FRISSON_PLUG_IN_FOLDER}" DESTINATION lib COMPONENT programs)
    file(GLOB licences "${FRISSON_OPENVINO}/openvino-*.dist-info/licenses/licensing/*.txt")
    install(FILES ${licences} DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/frisson/openvino" COMPONENT programs)
endif()
