@tool
extends GLTFDocumentExtension
## Notes a model's file on its scene, as the importer is not told of it.


func _import_post(state: GLTFState, root: Node) -> Error:
	var model := root.get_node_or_null("Manor")
	if model != null and model.get_meta("extras", {}).has("frisson"):
		root.set_meta("frisson_source", state.base_path.path_join(state.filename))
	return OK
