add_executable(staylife)
staylife_sources(staylife ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(staylife PRIVATE staylife_ui)
set_target_properties(staylife PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
