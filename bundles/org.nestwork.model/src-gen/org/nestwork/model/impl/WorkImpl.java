/**
 */
package org.nestwork.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.nestwork.model.NestworkPackage;
import org.nestwork.model.Role;
import org.nestwork.model.Work;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Work</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nestwork.model.impl.WorkImpl#getRole <em>Role</em>}</li>
 *   <li>{@link org.nestwork.model.impl.WorkImpl#getEvents <em>Events</em>}</li>
 *   <li>{@link org.nestwork.model.impl.WorkImpl#getYears <em>Years</em>}</li>
 *   <li>{@link org.nestwork.model.impl.WorkImpl#isStandsAlone <em>Stands Alone</em>}</li>
 * </ul>
 *
 * @generated
 */
public class WorkImpl extends NodeImpl implements Work {
	/**
	 * The default value of the '{@link #getRole() <em>Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRole()
	 * @generated
	 * @ordered
	 */
	protected static final Role ROLE_EDEFAULT = Role.WORK;

	/**
	 * The cached value of the '{@link #getRole() <em>Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRole()
	 * @generated
	 * @ordered
	 */
	protected Role role = ROLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getEvents() <em>Events</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEvents()
	 * @generated
	 * @ordered
	 */
	protected static final int EVENTS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getEvents() <em>Events</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEvents()
	 * @generated
	 * @ordered
	 */
	protected int events = EVENTS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getYears() <em>Years</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYears()
	 * @generated
	 * @ordered
	 */
	protected EList<Integer> years;

	/**
	 * The default value of the '{@link #isStandsAlone() <em>Stands Alone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isStandsAlone()
	 * @generated
	 * @ordered
	 */
	protected static final boolean STANDS_ALONE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isStandsAlone() <em>Stands Alone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isStandsAlone()
	 * @generated
	 * @ordered
	 */
	protected boolean standsAlone = STANDS_ALONE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected WorkImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NestworkPackage.Literals.WORK;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Role getRole() {
		return role;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRole(Role newRole) {
		Role oldRole = role;
		role = newRole == null ? ROLE_EDEFAULT : newRole;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.WORK__ROLE, oldRole, role));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getEvents() {
		return events;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEvents(int newEvents) {
		int oldEvents = events;
		events = newEvents;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.WORK__EVENTS, oldEvents, events));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Integer> getYears() {
		if (years == null) {
			years = new EDataTypeEList<Integer>(Integer.class, this, NestworkPackage.WORK__YEARS);
		}
		return years;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isStandsAlone() {
		return standsAlone;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStandsAlone(boolean newStandsAlone) {
		boolean oldStandsAlone = standsAlone;
		standsAlone = newStandsAlone;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NestworkPackage.WORK__STANDS_ALONE, oldStandsAlone, standsAlone));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case NestworkPackage.WORK__ROLE:
				return getRole();
			case NestworkPackage.WORK__EVENTS:
				return getEvents();
			case NestworkPackage.WORK__YEARS:
				return getYears();
			case NestworkPackage.WORK__STANDS_ALONE:
				return isStandsAlone();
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
			case NestworkPackage.WORK__ROLE:
				setRole((Role)newValue);
				return;
			case NestworkPackage.WORK__EVENTS:
				setEvents((Integer)newValue);
				return;
			case NestworkPackage.WORK__YEARS:
				getYears().clear();
				getYears().addAll((Collection<? extends Integer>)newValue);
				return;
			case NestworkPackage.WORK__STANDS_ALONE:
				setStandsAlone((Boolean)newValue);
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
			case NestworkPackage.WORK__ROLE:
				setRole(ROLE_EDEFAULT);
				return;
			case NestworkPackage.WORK__EVENTS:
				setEvents(EVENTS_EDEFAULT);
				return;
			case NestworkPackage.WORK__YEARS:
				getYears().clear();
				return;
			case NestworkPackage.WORK__STANDS_ALONE:
				setStandsAlone(STANDS_ALONE_EDEFAULT);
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
			case NestworkPackage.WORK__ROLE:
				return role != ROLE_EDEFAULT;
			case NestworkPackage.WORK__EVENTS:
				return events != EVENTS_EDEFAULT;
			case NestworkPackage.WORK__YEARS:
				return years != null && !years.isEmpty();
			case NestworkPackage.WORK__STANDS_ALONE:
				return standsAlone != STANDS_ALONE_EDEFAULT;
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
		result.append(" (role: ");
		result.append(role);
		result.append(", events: ");
		result.append(events);
		result.append(", years: ");
		result.append(years);
		result.append(", standsAlone: ");
		result.append(standsAlone);
		result.append(')');
		return result.toString();
	}

} //WorkImpl
