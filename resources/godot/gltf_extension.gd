@tool
extends GLTFDocumentExtension
## The part of importing a model from Frisson that needs the glTF file itself.


func _import_preflight(state: GLTFState, _extensions: PackedStringArray) -> Error:
	var nodes: Array = state.json.get("nodes", [])
	var extras: Variant = null if nodes.is_empty() else nodes[0].get("extras")
	return OK if extras is Dictionary and extras.has("frisson") else ERR_SKIP


## The Compatibility renderer takes vertex colours for sRGB, so they are made so for all renderers.
func _import_post_parse(state: GLTFState) -> Error:
	for holder: GLTFMesh in state.get_meshes():
		var linear := holder.mesh
		var converted := ImporterMesh.new()
		converted.resource_name = linear.resource_name
		for surface: int in linear.get_surface_count():
			var arrays := linear.get_surface_arrays(surface)
			var material: BaseMaterial3D = linear.get_surface_material(surface)
			if arrays[Mesh.ARRAY_COLOR] != null:
				var colours: PackedColorArray = arrays[Mesh.ARRAY_COLOR]
				for index: int in colours.size():
					colours[index] = colours[index].linear_to_srgb()
				arrays[Mesh.ARRAY_COLOR] = colours
				material.vertex_color_use_as_albedo = true
				material.vertex_color_is_srgb = true
			converted.add_surface(
				Mesh.PRIMITIVE_TRIANGLES, arrays, [], {}, material, material.resource_name
			)
		holder.mesh = converted
	return OK


## The scene's importer is not told which file it imports.
func _import_post(state: GLTFState, root: Node) -> Error:
	root.set_meta("frisson_source", state.base_path.path_join(state.filename))
	return OK
