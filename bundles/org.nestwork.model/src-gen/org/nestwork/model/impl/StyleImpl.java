/**
 */
package org.nestwork.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.nestwork.model.GroupStyle;
import org.nestwork.model.NestworkPackage;
import org.nestwork.model.Style;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Style</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nestwork.model.impl.StyleImpl#getColorBy <em>Color By</em>}</li>
 *   <li>{@link org.nestwork.model.impl.StyleImpl#getSizeBy <em>Size By</em>}</li>
 *   <li>{@link org.nestwork.model.impl.StyleImpl#getLabelBy <em>Label By</em>}</li>
 *   <li>{@link org.nestwork.model.impl.StyleImpl#getWidthBy <em>Width By</em>}</li>
 *   <li>{@link org.nestwork.model.impl.StyleImpl#getPalette <em>Palette</em>}</li>
 *   <li>{@link org.nestwork.model.impl.StyleImpl#isShapes <em>Shapes</em>}</li>
 *   <li>{@link org.nestwork.model.impl.StyleImpl#getGroups <em>Groups</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StyleImpl extends MinimalEObjectImpl.Container implements Style {
	/**
	 * The default value of the '{@link #getColorBy() <em>Color By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColorBy()
	 * @generated
	 * @ordered
	 */
	protected static final String COLOR_BY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getColorBy() <em>Color By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColorBy()
	 * @generated
	 * @ordered
	 */
	protected String colorBy = COLOR_BY_EDEFAULT;

	/**
	 * The default value of the '{@link #getSizeBy() <em>Size By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSizeBy()
	 * @generated
	 * @ordered
	 */
	protected static final String SIZE_BY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSizeBy() <em>Size By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSizeBy()
	 * @generated
	 * @ordered
	 */
	protected String sizeBy = SIZE_BY_EDEFAULT;

	/**
	 * The default value of the '{@link #getLabelBy() <em>Label By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelBy()
	 * @generated
	 * @ordered
	 */
	protected static final String LABEL_BY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLabelBy() <em>Label By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelBy()
	 * @generated
	 * @ordered
	 */
	protected String labelBy = LABEL_BY_EDEFAULT;

	/**
	 * The default value of the '{@link #getWidthBy() <em>Width By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidthBy()
	 * @generated
	 * @ordered
	 */
	protected static final String WIDTH_BY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWidthBy() <em>Width By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidthBy()
	 * @generated
	 * @ordered
	 */
	protected String widthBy = WIDTH_BY_EDEFAULT;

	/**
	 * The default value of the '{@link #getPalette() <em>Palette</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPalette()
	 * @generated
	 * @ordered
	 */
	protected static final String PALETTE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPalette() <em>Palette</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPalette()
	 * @generated
	 * @ordered
	 */
	protected String palette = PALETTE_EDEFAULT;

	/**
	 * The default value of the '{@link #isShapes() <em>Shapes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShapes()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SHAPES_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isShapes() <em>Shapes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShapes()
	 * @generated
	 * @ordered
	 */
	protected boolean shapes = SHAPES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getGroups() <em>Groups</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGroups()
	 * @generated
	 * @ordered
	 */
	protected EList<GroupStyle> groups;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StyleImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NestworkPackage.Literals.STYLE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getColorBy() {
		return colorBy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColorBy(String newColorBy) {
		String oldColorBy = colorBy;
		colorBy = newColorBy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.STYLE__COLOR_BY, oldColorBy, colorBy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSizeBy() {
		return sizeBy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSizeBy(String newSizeBy) {
		String oldSizeBy = sizeBy;
		sizeBy = newSizeBy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.STYLE__SIZE_BY, oldSizeBy, sizeBy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLabelBy() {
		return labelBy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabelBy(String newLabelBy) {
		String oldLabelBy = labelBy;
		labelBy = newLabelBy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.STYLE__LABEL_BY, oldLabelBy, labelBy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWidthBy() {
		return widthBy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWidthBy(String newWidthBy) {
		String oldWidthBy = widthBy;
		widthBy = newWidthBy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.STYLE__WIDTH_BY, oldWidthBy, widthBy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPalette() {
		return palette;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPalette(String newPalette) {
		String oldPalette = palette;
		palette = newPalette;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.STYLE__PALETTE, oldPalette, palette));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isShapes() {
		return shapes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShapes(boolean newShapes) {
		boolean oldShapes = shapes;
		shapes = newShapes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.STYLE__SHAPES, oldShapes, shapes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<GroupStyle> getGroups() {
		if (groups == null) {
			groups = new EObjectContainmentEList<GroupStyle>(GroupStyle.class, this, NestworkPackage.STYLE__GROUPS);
		}
		return groups;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case NestworkPackage.STYLE__GROUPS:
				return ((InternalEList<?>)getGroups()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case NestworkPackage.STYLE__COLOR_BY:
				return getColorBy();
			case NestworkPackage.STYLE__SIZE_BY:
				return getSizeBy();
			case NestworkPackage.STYLE__LABEL_BY:
				return getLabelBy();
			case NestworkPackage.STYLE__WIDTH_BY:
				return getWidthBy();
			case NestworkPackage.STYLE__PALETTE:
				return getPalette();
			case NestworkPackage.STYLE__SHAPES:
				return isShapes();
			case NestworkPackage.STYLE__GROUPS:
				return getGroups();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case NestworkPackage.STYLE__COLOR_BY:
				setColorBy((String)newValue);
				return;
			case NestworkPackage.STYLE__SIZE_BY:
				setSizeBy((String)newValue);
				return;
			case NestworkPackage.STYLE__LABEL_BY:
				setLabelBy((String)newValue);
				return;
			case NestworkPackage.STYLE__WIDTH_BY:
				setWidthBy((String)newValue);
				return;
			case NestworkPackage.STYLE__PALETTE:
				setPalette((String)newValue);
				return;
			case NestworkPackage.STYLE__SHAPES:
				setShapes((Boolean)newValue);
				return;
			case NestworkPackage.STYLE__GROUPS:
				getGroups().clear();
				getGroups().addAll((Collection<? extends GroupStyle>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case NestworkPackage.STYLE__COLOR_BY:
				setColorBy(COLOR_BY_EDEFAULT);
				return;
			case NestworkPackage.STYLE__SIZE_BY:
				setSizeBy(SIZE_BY_EDEFAULT);
				return;
			case NestworkPackage.STYLE__LABEL_BY:
				setLabelBy(LABEL_BY_EDEFAULT);
				return;
			case NestworkPackage.STYLE__WIDTH_BY:
				setWidthBy(WIDTH_BY_EDEFAULT);
				return;
			case NestworkPackage.STYLE__PALETTE:
				setPalette(PALETTE_EDEFAULT);
				return;
			case NestworkPackage.STYLE__SHAPES:
				setShapes(SHAPES_EDEFAULT);
				return;
			case NestworkPackage.STYLE__GROUPS:
				getGroups().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case NestworkPackage.STYLE__COLOR_BY:
				return COLOR_BY_EDEFAULT == null ? colorBy != null : !COLOR_BY_EDEFAULT.equals(colorBy);
			case NestworkPackage.STYLE__SIZE_BY:
				return SIZE_BY_EDEFAULT == null ? sizeBy != null : !SIZE_BY_EDEFAULT.equals(sizeBy);
			case NestworkPackage.STYLE__LABEL_BY:
				return LABEL_BY_EDEFAULT == null ? labelBy != null : !LABEL_BY_EDEFAULT.equals(labelBy);
			case NestworkPackage.STYLE__WIDTH_BY:
				return WIDTH_BY_EDEFAULT == null ? widthBy != null : !WIDTH_BY_EDEFAULT.equals(widthBy);
			case NestworkPackage.STYLE__PALETTE:
				return PALETTE_EDEFAULT == null ? palette != null : !PALETTE_EDEFAULT.equals(palette);
			case NestworkPackage.STYLE__SHAPES:
				return shapes != SHAPES_EDEFAULT;
			case NestworkPackage.STYLE__GROUPS:
				return groups != null && !groups.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (colorBy: ");
		result.append(colorBy);
		result.append(", sizeBy: ");
		result.append(sizeBy);
		result.append(", labelBy: ");
		result.append(labelBy);
		result.append(", widthBy: ");
		result.append(widthBy);
		result.append(", palette: ");
		result.append(palette);
		result.append(", shapes: ");
		result.append(shapes);
		result.append(')');
		return result.toString();
	}

} //StyleImpl
