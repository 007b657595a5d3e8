@tool
extends EditorPlugin

const Importer := preload("importer.gd")
const Extension := preload("gltf_extension.gd")

var _importer := Importer.new()
var _extension := Extension.new()


func _enter_tree() -> void:
	GLTFDocument.register_gltf_document_extension(_extension)
	add_scene_post_import_plugin(_importer)


func _exit_tree() -> void:
	remove_scene_post_import_plugin(_importer)
	GLTFDocument.unregister_gltf_document_extension(_extension)
