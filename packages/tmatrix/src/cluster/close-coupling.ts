// Translation of spheroidal waves (Huang and others 2020, equations 65 to 107): the waves of one particle are evaluated
// on the spheroid around another, and projected on its regular waves. Only the two spheroids need to be apart.

import { intoFrame } from '@prolate/geometry';
import { type ComplexMatrix, matrixProduct } from '@prolate/linalg';
import { boundaryMatrix } from '../spheroidal/meridian';
import { localPoint, type Placed, placedPoint } from './envelope';
import type { Response } from './response';

type Neighbour = Placed & { readonly response: Response };

/** The matrix from the unknowns of the sender to those of the receiver. */
export function closeCoupling(receiver: Neighbour, sender: Neighbour): ComplexMatrix {
  const { family, outgoingWaves, outgoing } = sender.response.close();
  const { projector } = receiver.response.close();
  const turned = { ...receiver, position: [0, 0, 0] } as const;
  const tables = projector.nodes.flatMap(({ point, tangents }) =>
    family.along(
      'outgoing',
      localPoint(sender, placedPoint(receiver, point)),
      tangents.map((tangent) => intoFrame(sender.frame, placedPoint(turned, tangent))),
    ),
  );
  const coupling = matrixProduct(projector.project(boundaryMatrix(tables, outgoingWaves)), outgoing);
  const { weights } = receiver.response;
  for (let at = 0; at < coupling.data.length; at++) coupling.data[at] *= weights[Math.floor(at / 2 / coupling.columns)];
  return coupling;
}
