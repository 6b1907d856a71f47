\ simplexwidgets 1
\ ["constant", "one", "is_one"]
\ ["scaled", "plant 1", "3"]
\ ["exact cost", "oak doors", "1/3"]
\ ["variable", "y", "=y"]
\ ["variable", "oak_doors", "oak doors"]
\ ["row", "plant_1", "plant 1"]
Maximize
 z: + 0.33333333333333333 oak_doors + 7 one - 2 y
Subject To
 plant_1: + 2 oak_doors + 0.3 y <= 12
 c2: + 1 y >= -5
 is_one: + 1 one = 1
Bounds
 y free
End
