/**
 */
package org.nestwork.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Work</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A choreographic work. Its category is derived from its role and its links.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nestwork.model.Work#getRole <em>Role</em>}</li>
 *   <li>{@link org.nestwork.model.Work#getEvents <em>Events</em>}</li>
 *   <li>{@link org.nestwork.model.Work#getYears <em>Years</em>}</li>
 *   <li>{@link org.nestwork.model.Work#isStandsAlone <em>Stands Alone</em>}</li>
 * </ul>
 *
 * @see org.nestwork.model.NestworkPackage#getWork()
 * @model
 * @generated
 */
public interface Work extends Node {
	/**
	 * Returns the value of the '<em><b>Role</b></em>' attribute.
	 * The literals are from the enumeration {@link org.nestwork.model.Role}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Role</em>' attribute.
	 * @see org.nestwork.model.Role
	 * @see #setRole(Role)
	 * @see org.nestwork.model.NestworkPackage#getWork_Role()
	 * @model
	 * @generated
	 */
	Role getRole();

	/**
	 * Sets the value of the '{@link org.nestwork.model.Work#getRole <em>Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Role</em>' attribute.
	 * @see org.nestwork.model.Role
	 * @see #getRole()
	 * @generated
	 */
	void setRole(Role value);

	/**
	 * Returns the value of the '<em><b>Events</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Events</em>' attribute.
	 * @see #setEvents(int)
	 * @see org.nestwork.model.NestworkPackage#getWork_Events()
	 * @model
	 * @generated
	 */
	int getEvents();

	/**
	 * Sets the value of the '{@link org.nestwork.model.Work#getEvents <em>Events</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Events</em>' attribute.
	 * @see #getEvents()
	 * @generated
	 */
	void setEvents(int value);

	/**
	 * Returns the value of the '<em><b>Years</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Integer}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Years</em>' attribute list.
	 * @see org.nestwork.model.NestworkPackage#getWork_Years()
	 * @model unique="false"
	 * @generated
	 */
	EList<Integer> getYears();

	/**
	 * Returns the value of the '<em><b>Stands Alone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stands Alone</em>' attribute.
	 * @see #setStandsAlone(boolean)
	 * @see org.nestwork.model.NestworkPackage#getWork_StandsAlone()
	 * @model
	 * @generated
	 */
	boolean isStandsAlone();

	/**
	 * Sets the value of the '{@link org.nestwork.model.Work#isStandsAlone <em>Stands Alone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stands Alone</em>' attribute.
	 * @see #isStandsAlone()
	 * @generated
	 */
	void setStandsAlone(boolean value);

} // Work
