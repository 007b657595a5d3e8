@tool
extends EditorScenePostImportPlugin
## Turns a model from Frisson into a playable scene, each time that it is imported.

const Door := preload("door.gd")
const SCRIPTS: Dictionary[String, Script] = {
	"room": preload("room.gd"),
	"door": Door,
	"stairs": Door,
	"ladder": Door,
	"element": preload("event.gd"),
}
const Lighting := preload("lighting.gd")


func _post_process(scene: Node) -> void:
	if not scene.has_meta("frisson_source"):
		return
	scene.set_script(preload("level.gd"))
	var model := scene.get_node("Manor")
	for node: Node in model.find_children("*", "Node3D"):
		var extras: Dictionary = node.get_meta("extras", {})
		var type: String = extras.get("type", "")
		if type in SCRIPTS:
			node.set_script(SCRIPTS[type])
		if type == "room":
			_add_volume(node, extras)
		elif type in ["door", "stairs", "ladder"]:
			node.set("key", extras.get("key", ""))
		if type == "ladder":
			var link := NavigationLink3D.new()
			link.end_position = FrissonDoor.LADDER_TOP
			_adopt(node, link, "Link")
	Lighting.light(model)
	_keep_lost_nodes(model, scene.get_meta("frisson_source") + ".nodes.cfg")


static func _adopt(parent: Node, child: Node, child_name: String) -> void:
	child.name = child_name
	parent.add_child(child)
	child.owner = parent.owner


func _add_volume(room: Node, extras: Dictionary) -> void:
	var volume := Area3D.new()
	_adopt(room, volume, "Volume")
	for box: AABB in FrissonRoom.boxes_of(extras):
		var shape := BoxShape3D.new()
		shape.size = box.size
		var part := CollisionShape3D.new()
		part.shape = shape
		part.position = box.get_center()
		_adopt(volume, part, "Part %d" % volume.get_child_count())


## Puts a stand-in where an earlier export had a node, so that what hangs on it stays in its place.
func _keep_lost_nodes(model: Node, record_file: String) -> void:
	var record := ConfigFile.new()
	record.load(record_file)
	record.set_value("frisson", "version", 1)
	for group_name: String in ["Rooms", "Doors", "Markers", "Lights"]:
		var group := model.get_node(group_name)
		for node: Node3D in group.get_children():
			var label: String = node.get_meta("extras", {}).get("name", "")
			record.set_value(group_name, node.name, [node.transform, label])
		if not record.has_section(group_name):
			continue
		for node_name: String in record.get_section_keys(group_name):
			if not group.has_node(node_name):
				var known: Array = record.get_value(group_name, node_name)
				var stand_in := FrissonLost.new()
				stand_in.transform = known[0]
				stand_in.former_name = known[1] if known[1] != "" else node_name
				_adopt(group, stand_in, node_name)
	record.save(record_file)
