@tool
extends RefCounted
## Sets up the lamps of an imported model. Some renderers give a mesh only eight lights, so each
## room gets a render layer, and a lamp lights only its own room and those beyond its doors.

const MOST_LAMPS_FROM_OUTSIDE := 5
## Layer 1 is left to the game's own objects, which every lamp lights.
const ROOM_LAYERS := 19


static func light(model: Node) -> void:
	var layers := _layers_of(model.get_node("Rooms"))
	var lamps: Dictionary[int, OmniLight3D] = {}
	for lamp: OmniLight3D in model.get_node("Lights").get_children():
		var extras: Dictionary = lamp.get_meta("extras")
		lamps[int(extras.room)] = lamp
		# These follow the fall-off of Frisson's own game.
		lamp.light_energy = 1.15 * extras.strength
		lamp.omni_attenuation = 0.8
		lamp.light_specular = 0.0
		lamp.shadow_enabled = true
		lamp.light_cull_mask = 1 | layers[int(extras.room)]
		lamp.distance_fade_enabled = true
		lamp.distance_fade_begin = 30.0
		lamp.distance_fade_shadow = 40.0
		_put_on(lamp, layers[int(extras.room)], GeometryInstance3D.SHADOW_CASTING_SETTING_OFF)
	var spills: Dictionary[int, int] = {}
	for door: Node in model.get_node("Doors").get_children():
		var from := int(door.get_meta("extras").from)
		var to := int(door.get_meta("extras").to)
		_put_on(door, layers[from] | layers[to])
		for way: Vector2i in [Vector2i(from, to), Vector2i(to, from)]:
			if way.x in lamps and spills.get(way.y, 0) < MOST_LAMPS_FROM_OUTSIDE:
				spills[way.y] = spills.get(way.y, 0) + 1
				lamps[way.x].light_cull_mask |= layers[way.y]


## Gives each room the layer whose other rooms are farthest away. Returns the masks by room id.
static func _layers_of(rooms: Node) -> Dictionary[int, int]:
	var layers: Dictionary[int, int] = {}
	var placed: Dictionary[Vector3, int] = {}
	for room: Node in rooms.get_children():
		var middle := (room.get_child(0) as Node3D).position
		var nearest := PackedFloat64Array()
		nearest.resize(ROOM_LAYERS)
		nearest.fill(1e9)
		for other: Vector3 in placed:
			nearest[placed[other]] = minf(nearest[placed[other]], other.distance_to(middle))
		placed[middle] = nearest.find(Array(nearest).max())
		layers[int(room.get_meta("extras").room)] = 2 << placed[middle]
		_put_on(room, 2 << placed[middle])
	return layers


static func _put_on(
	parent: Node, mask: int, shadows := GeometryInstance3D.SHADOW_CASTING_SETTING_DOUBLE_SIDED
) -> void:
	for mesh: MeshInstance3D in parent.find_children("*", "MeshInstance3D"):
		mesh.layers = mask
		mesh.cast_shadow = shadows
