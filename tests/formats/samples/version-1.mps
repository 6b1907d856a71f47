* simplexwidgets 1
* ["constant", "one", "is_one"]
* ["scaled", "plant 1", "3"]
* ["exact cost", "oak doors", "1/3"]
* ["variable", "y", "=y"]
* ["variable", "oak_doors", "oak doors"]
* ["row", "plant_1", "plant 1"]
NAME          LP
OBJSENSE
    MAX
ROWS
 N  z
 L  plant_1
 G  c2
 E  is_one
COLUMNS
    oak_doors  z         0.33333333333333333
    oak_doors  plant_1              2
    one       z                    7
    one       is_one               1
    y         z                   -2
    y         plant_1            0.3
    y         c2                   1
RHS
    RHS_SET   plant_1             12
    RHS_SET   c2                  -5
    RHS_SET   is_one               1
BOUNDS
 FR BND_SET   y
ENDATA
