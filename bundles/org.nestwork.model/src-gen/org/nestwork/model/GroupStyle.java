/**
 */
package org.nestwork.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Group Style</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The look of the nodes of one category or kind, or of the links of one style or kind.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nestwork.model.GroupStyle#getName <em>Name</em>}</li>
 *   <li>{@link org.nestwork.model.GroupStyle#getColor <em>Color</em>}</li>
 *   <li>{@link org.nestwork.model.GroupStyle#getScale <em>Scale</em>}</li>
 *   <li>{@link org.nestwork.model.GroupStyle#getLabelPrefix <em>Label Prefix</em>}</li>
 *   <li>{@link org.nestwork.model.GroupStyle#isMonospace <em>Monospace</em>}</li>
 * </ul>
 *
 * @see org.nestwork.model.NestworkPackage#getGroupStyle()
 * @model
 * @generated
 */
public interface GroupStyle extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.nestwork.model.NestworkPackage#getGroupStyle_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.nestwork.model.GroupStyle#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Color</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As #rrggbb.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Color</em>' attribute.
	 * @see #setColor(String)
	 * @see org.nestwork.model.NestworkPackage#getGroupStyle_Color()
	 * @model
	 * @generated
	 */
	String getColor();

	/**
	 * Sets the value of the '{@link org.nestwork.model.GroupStyle#getColor <em>Color</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Color</em>' attribute.
	 * @see #getColor()
	 * @generated
	 */
	void setColor(String value);

	/**
	 * Returns the value of the '<em><b>Scale</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Scale</em>' attribute.
	 * @see #setScale(double)
	 * @see org.nestwork.model.NestworkPackage#getGroupStyle_Scale()
	 * @model default="1"
	 * @generated
	 */
	double getScale();

	/**
	 * Sets the value of the '{@link org.nestwork.model.GroupStyle#getScale <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scale</em>' attribute.
	 * @see #getScale()
	 * @generated
	 */
	void setScale(double value);

	/**
	 * Returns the value of the '<em><b>Label Prefix</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label Prefix</em>' attribute.
	 * @see #setLabelPrefix(String)
	 * @see org.nestwork.model.NestworkPackage#getGroupStyle_LabelPrefix()
	 * @model
	 * @generated
	 */
	String getLabelPrefix();

	/**
	 * Sets the value of the '{@link org.nestwork.model.GroupStyle#getLabelPrefix <em>Label Prefix</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label Prefix</em>' attribute.
	 * @see #getLabelPrefix()
	 * @generated
	 */
	void setLabelPrefix(String value);

	/**
	 * Returns the value of the '<em><b>Monospace</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Monospace</em>' attribute.
	 * @see #setMonospace(boolean)
	 * @see org.nestwork.model.NestworkPackage#getGroupStyle_Monospace()
	 * @model
	 * @generated
	 */
	boolean isMonospace();

	/**
	 * Sets the value of the '{@link org.nestwork.model.GroupStyle#isMonospace <em>Monospace</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Monospace</em>' attribute.
	 * @see #isMonospace()
	 * @generated
	 */
	void setMonospace(boolean value);

} // GroupStyle
