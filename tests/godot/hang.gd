extends "stage.gd"
## With the argument "hang", saves a scene with a node on every room and door, and an override on
## each room. Then reports where those nodes are.

const SCENE := "res://edited.tscn"


func _initialize() -> void:
	if "hang" in OS.get_cmdline_user_args():
		_hang()
	var scene: Node3D = load(SCENE).instantiate()
	root.add_child(scene)
	await frames(1)
	for work: Node3D in scene.find_children("Work*", "Marker3D", true, false):
		var parent := work.get_parent()
		var place := work.global_position
		report(
			{
				"work": work.name,
				"parent": parent.name,
				"place": [place.x, place.y, place.z],
				"lost": parent is FrissonLost,
				"volume": parent.get("bed_volume_db"),
			}
		)
	quit()


func _hang() -> void:
	var scene := Node3D.new()
	var model: Node3D = load("res://edited.glb").instantiate(PackedScene.GEN_EDIT_STATE_INSTANCE)
	scene.add_child(model)
	model.owner = scene
	scene.set_editable_instance(model, true)
	for parent: Node3D in (
		model.get_node("Manor/Rooms").get_children() + model.get_node("Manor/Doors").get_children()
	):
		var work := Marker3D.new()
		work.name = "Work on " + parent.name
		work.position = parent.get_child(0).position if parent is FrissonRoom else Vector3.UP
		parent.set("bed_volume_db", -7.0)
		parent.add_child(work)
		work.owner = scene
	var packed := PackedScene.new()
	packed.pack(scene)
	ResourceSaver.save(packed, SCENE)
	scene.free()
