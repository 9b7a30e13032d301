import java.util.*;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.*;
import org.baryform.element.*;
import org.baryform.exact.*;
import org.baryform.field.*;
import org.baryform.form.*;
import org.baryform.geometry.*;
import org.baryform.geometry.Proxy; // In JShell, java.net has a Proxy too.
import org.baryform.io.*;
import org.baryform.mesh.*;
import org.baryform.numeric.*;
import org.baryform.simplex.*;
import org.baryform.space.*;
import org.baryform.verify.*;
