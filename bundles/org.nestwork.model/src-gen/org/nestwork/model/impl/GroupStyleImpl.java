/**
 */
package org.nestwork.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.nestwork.model.GroupStyle;
import org.nestwork.model.NestworkPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Group Style</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nestwork.model.impl.GroupStyleImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.nestwork.model.impl.GroupStyleImpl#getColor <em>Color</em>}</li>
 *   <li>{@link org.nestwork.model.impl.GroupStyleImpl#getScale <em>Scale</em>}</li>
 *   <li>{@link org.nestwork.model.impl.GroupStyleImpl#getLabelPrefix <em>Label Prefix</em>}</li>
 *   <li>{@link org.nestwork.model.impl.GroupStyleImpl#isMonospace <em>Monospace</em>}</li>
 * </ul>
 *
 * @generated
 */
public class GroupStyleImpl extends MinimalEObjectImpl.Container implements GroupStyle {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getColor() <em>Color</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColor()
	 * @generated
	 * @ordered
	 */
	protected static final String COLOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getColor() <em>Color</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColor()
	 * @generated
	 * @ordered
	 */
	protected String color = COLOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getScale() <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScale()
	 * @generated
	 * @ordered
	 */
	protected static final double SCALE_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getScale() <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScale()
	 * @generated
	 * @ordered
	 */
	protected double scale = SCALE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLabelPrefix() <em>Label Prefix</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelPrefix()
	 * @generated
	 * @ordered
	 */
	protected static final String LABEL_PREFIX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLabelPrefix() <em>Label Prefix</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelPrefix()
	 * @generated
	 * @ordered
	 */
	protected String labelPrefix = LABEL_PREFIX_EDEFAULT;

	/**
	 * The default value of the '{@link #isMonospace() <em>Monospace</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isMonospace()
	 * @generated
	 * @ordered
	 */
	protected static final boolean MONOSPACE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isMonospace() <em>Monospace</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isMonospace()
	 * @generated
	 * @ordered
	 */
	protected boolean monospace = MONOSPACE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected GroupStyleImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NestworkPackage.Literals.GROUP_STYLE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.GROUP_STYLE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getColor() {
		return color;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColor(String newColor) {
		String oldColor = color;
		color = newColor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.GROUP_STYLE__COLOR, oldColor, color));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getScale() {
		return scale;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScale(double newScale) {
		double oldScale = scale;
		scale = newScale;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.GROUP_STYLE__SCALE, oldScale, scale));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLabelPrefix() {
		return labelPrefix;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabelPrefix(String newLabelPrefix) {
		String oldLabelPrefix = labelPrefix;
		labelPrefix = newLabelPrefix;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.GROUP_STYLE__LABEL_PREFIX, oldLabelPrefix, labelPrefix));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isMonospace() {
		return monospace;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMonospace(boolean newMonospace) {
		boolean oldMonospace = monospace;
		monospace = newMonospace;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.GROUP_STYLE__MONOSPACE, oldMonospace, monospace));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case NestworkPackage.GROUP_STYLE__NAME:
				return getName();
			case NestworkPackage.GROUP_STYLE__COLOR:
				return getColor();
			case NestworkPackage.GROUP_STYLE__SCALE:
				return getScale();
			case NestworkPackage.GROUP_STYLE__LABEL_PREFIX:
				return getLabelPrefix();
			case NestworkPackage.GROUP_STYLE__MONOSPACE:
				return isMonospace();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case NestworkPackage.GROUP_STYLE__NAME:
				setName((String)newValue);
				return;
			case NestworkPackage.GROUP_STYLE__COLOR:
				setColor((String)newValue);
				return;
			case NestworkPackage.GROUP_STYLE__SCALE:
				setScale((Double)newValue);
				return;
			case NestworkPackage.GROUP_STYLE__LABEL_PREFIX:
				setLabelPrefix((String)newValue);
				return;
			case NestworkPackage.GROUP_STYLE__MONOSPACE:
				setMonospace((Boolean)newValue);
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
			case NestworkPackage.GROUP_STYLE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case NestworkPackage.GROUP_STYLE__COLOR:
				setColor(COLOR_EDEFAULT);
				return;
			case NestworkPackage.GROUP_STYLE__SCALE:
				setScale(SCALE_EDEFAULT);
				return;
			case NestworkPackage.GROUP_STYLE__LABEL_PREFIX:
				setLabelPrefix(LABEL_PREFIX_EDEFAULT);
				return;
			case NestworkPackage.GROUP_STYLE__MONOSPACE:
				setMonospace(MONOSPACE_EDEFAULT);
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
			case NestworkPackage.GROUP_STYLE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case NestworkPackage.GROUP_STYLE__COLOR:
				return COLOR_EDEFAULT == null ? color != null : !COLOR_EDEFAULT.equals(color);
			case NestworkPackage.GROUP_STYLE__SCALE:
				return scale != SCALE_EDEFAULT;
			case NestworkPackage.GROUP_STYLE__LABEL_PREFIX:
				return LABEL_PREFIX_EDEFAULT == null ? labelPrefix != null : !LABEL_PREFIX_EDEFAULT.equals(labelPrefix);
			case NestworkPackage.GROUP_STYLE__MONOSPACE:
				return monospace != MONOSPACE_EDEFAULT;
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
		result.append(" (name: ");
		result.append(name);
		result.append(", color: ");
		result.append(color);
		result.append(", scale: ");
		result.append(scale);
		result.append(", labelPrefix: ");
		result.append(labelPrefix);
		result.append(", monospace: ");
		result.append(monospace);
		result.append(')');
		return result.toString();
	}

} //GroupStyleImpl
