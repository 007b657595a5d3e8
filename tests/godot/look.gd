extends "stage.gd"
## Saves a picture from each viewpoint in views.json, and reports how bright it is.


func _initialize() -> void:
	var opened := ""
	for view: Dictionary in JSON.parse_string(FileAccess.get_file_as_string("res://views.json")):
		if view.model != opened:
			opened = view.model
			await open(opened)
			player.set_physics_process(false)
			level.set_physics_process(false)
			player.find_children("*", "Label", true, false)[0].hide()
		player.camera.get_child(0).visible = view.lantern
		level.get_node("Manor/Lights").visible = view.lamps
		player.position = Vector3(view.place[0], view.place[1], view.place[2])
		player.rotation.y = -view.heading - PI / 2
		for frame: int in 3:
			await RenderingServer.frame_post_draw
		var picture := root.get_texture().get_image()
		picture.save_png("res://pictures/%s.png" % view.name)
		picture.resize(32, 18, Image.INTERPOLATE_LANCZOS)
		var sum := 0.0
		for pixel: int in 32 * 18:
			sum += picture.get_pixel(pixel % 32, floori(pixel / 32.0)).get_luminance()
		report({"name": view.name, "brightness": sum / (32 * 18)})
	quit()
