"""The shear in the beam at which a web post buckles."""

import math


def shear(beam, post, *, a=1.0, b=1.0):
    squash = post.width * post.thickness * post.fy
    slenderness = math.hypot(post.width, post.height) / post.thickness / math.sqrt(beam.steel.E / post.fy)
    return a * squash / slenderness**b * post.lever / post.pitch


shear.mechanism = "web-post-buckling"
