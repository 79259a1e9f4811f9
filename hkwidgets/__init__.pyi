from .model import Growth as Growth
from .model import Kind as Kind
from .model import grow as grow
