@tool
extends EditorPlugin

const Importer := preload("importer.gd")
const SourceNote := preload("source_note.gd")

var _importer := Importer.new()
var _source_note := SourceNote.new()


func _enter_tree() -> void:
	GLTFDocument.register_gltf_document_extension(_source_note)
	add_scene_post_import_plugin(_importer)


func _exit_tree() -> void:
	remove_scene_post_import_plugin(_importer)
	GLTFDocument.unregister_gltf_document_extension(_source_note)
