@tool
extends EditorPlugin
## Hangs a node on a room of the open scene, leaves it unsaved, and lets a new export arrive.

const ROOM := "Level/Manor/Rooms/Room (room 1)"


func _enter_tree() -> void:
	var files := EditorInterface.get_resource_filesystem()
	await get_tree().create_timer(3.0).timeout
	while files.is_scanning():
		await get_tree().process_frame
	EditorInterface.open_scene_from_path("res://main.tscn")
	await get_tree().create_timer(1.0).timeout
	var scene := EditorInterface.get_edited_scene_root()
	var work := Marker3D.new()
	work.name = "Work"
	scene.get_node(ROOM).add_child(work)
	work.owner = scene
	scene.get_node(ROOM).set("bed_volume_db", -7.0)
	DirAccess.copy_absolute("res://levels/next.glb", "res://manor.glb")
	files.scan_sources()
	await files.resources_reimported
	await get_tree().create_timer(2.0).timeout
	var room := EditorInterface.get_edited_scene_root().get_node(ROOM)
	var result := {
		"name": room.get_meta("extras").name,
		"kept": room.has_node("Work"),
		"volume": room.get("bed_volume_db")
	}
	print("RESULT ", JSON.stringify(result))
	get_tree().quit()
