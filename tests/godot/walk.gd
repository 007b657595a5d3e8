extends "stage.gd"
## Walks each model from its start to its objective with collisions, along Godot's own paths.


func _initialize() -> void:
	for model: String in OS.get_cmdline_user_args():
		await open(model)
		await _walk(model)
	quit()


func _path_to(goal: Vector3) -> PackedVector3Array:
	var map := level.get_world_3d().navigation_map
	return NavigationServer3D.map_get_path(map, player.global_position, goal, true)


func _walk(model: String) -> void:
	# The map is built on another thread.
	var region: NavigationRegion3D = level.find_children("*", "NavigationRegion3D")[0]
	var map := level.get_world_3d().navigation_map
	while (
		NavigationServer3D.map_get_closest_point_owner(map, level.start.position)
		!= region.get_rid()
	):
		await frames(1)
	var whole := _path_to(level.objective.position)
	var result := {"model": model, "reached": false, "events": 0, "rooms": []}
	result.short_by = whole[-1].distance_to(level.objective.position)
	result.polygons = region.navigation_mesh.get_polygon_count()
	result.locked = (
		level.doors.filter(func(door: FrissonDoor) -> bool: return door.key != "").size()
	)
	level.objective_reached.connect(func() -> void: result.reached = true)
	level.event_triggered.connect(func(_event: FrissonEvent) -> void: result.events += 1)
	level.room_entered.connect(func(room: FrissonRoom) -> void: result.rooms.append(room.id))
	result.path = level.cue_sheet.path.slice(1)
	await _take_keys()
	for id: float in result.path:
		await _pass_into(int(id))
		await _take_keys()
	await _go(level.objective.position)
	result.keys = level.keys.size()
	result.tension = level.tension
	result.stopped_at = var_to_str(player.position)
	result.log = main.get_node("Recorder").file_path.get_file()
	report(result)


func _take_keys() -> void:
	for marker: Node3D in level.key_markers.duplicate():
		if level.room.holds(marker.position):
			await _go(marker.position)


func _pass_into(id: int) -> void:
	for door: FrissonDoor in level.room.doors:
		if id in door.room_ids and (door.key == "" or door.key in level.keys):
			var sides := {
				"door": Vector3(0, 0, 1),
				"stairs": Vector3(0, 1.6, 2.8),
				"ladder": Vector3(0, 1.6, 0)
			}
			var half: Vector3 = sides[door.type] * (1 if id == door.room_ids[1] else -1)
			var middle := Vector3.UP * absf(half.y)
			await _go(door.to_global(middle - half))
			if door.type == "ladder":
				door.use(player, level.keys)
				await frames(2)
			else:
				await _go(door.to_global(middle + half))
			return


func _go(goal: Vector3) -> void:
	for corner: Vector3 in _path_to(goal):
		for frame: int in 1200:
			var way := (corner - player.position) * Vector3(1, 0, 1)
			if way.length() < 0.1:
				break
			player.steering = way.normalized()
			await physics_frame
			for index: int in player.get_slide_collision_count():
				var hit: Node = player.get_slide_collision(index).get_collider().get_parent()
				if hit is FrissonDoor and not hit.is_open:
					hit.use(player, level.keys)
	player.steering = Vector3.ZERO
