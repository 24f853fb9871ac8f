/**
 */
package org.nestwork.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Style</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How a view looks. Fields are named as in queries; where one is absent, a fitting one is chosen.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nestwork.model.Style#getColorBy <em>Color By</em>}</li>
 *   <li>{@link org.nestwork.model.Style#getSizeBy <em>Size By</em>}</li>
 *   <li>{@link org.nestwork.model.Style#getLabelBy <em>Label By</em>}</li>
 *   <li>{@link org.nestwork.model.Style#getWidthBy <em>Width By</em>}</li>
 *   <li>{@link org.nestwork.model.Style#getPalette <em>Palette</em>}</li>
 *   <li>{@link org.nestwork.model.Style#isShapes <em>Shapes</em>}</li>
 *   <li>{@link org.nestwork.model.Style#getGroups <em>Groups</em>}</li>
 * </ul>
 *
 * @see org.nestwork.model.NestworkPackage#getStyle()
 * @model
 * @generated
 */
public interface Style extends EObject {
	/**
	 * Returns the value of the '<em><b>Color By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Color By</em>' attribute.
	 * @see #setColorBy(String)
	 * @see org.nestwork.model.NestworkPackage#getStyle_ColorBy()
	 * @model
	 * @generated
	 */
	String getColorBy();

	/**
	 * Sets the value of the '{@link org.nestwork.model.Style#getColorBy <em>Color By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Color By</em>' attribute.
	 * @see #getColorBy()
	 * @generated
	 */
	void setColorBy(String value);

	/**
	 * Returns the value of the '<em><b>Size By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Size By</em>' attribute.
	 * @see #setSizeBy(String)
	 * @see org.nestwork.model.NestworkPackage#getStyle_SizeBy()
	 * @model
	 * @generated
	 */
	String getSizeBy();

	/**
	 * Sets the value of the '{@link org.nestwork.model.Style#getSizeBy <em>Size By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Size By</em>' attribute.
	 * @see #getSizeBy()
	 * @generated
	 */
	void setSizeBy(String value);

	/**
	 * Returns the value of the '<em><b>Label By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label By</em>' attribute.
	 * @see #setLabelBy(String)
	 * @see org.nestwork.model.NestworkPackage#getStyle_LabelBy()
	 * @model
	 * @generated
	 */
	String getLabelBy();

	/**
	 * Sets the value of the '{@link org.nestwork.model.Style#getLabelBy <em>Label By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label By</em>' attribute.
	 * @see #getLabelBy()
	 * @generated
	 */
	void setLabelBy(String value);

	/**
	 * Returns the value of the '<em><b>Width By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Width By</em>' attribute.
	 * @see #setWidthBy(String)
	 * @see org.nestwork.model.NestworkPackage#getStyle_WidthBy()
	 * @model
	 * @generated
	 */
	String getWidthBy();

	/**
	 * Sets the value of the '{@link org.nestwork.model.Style#getWidthBy <em>Width By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Width By</em>' attribute.
	 * @see #getWidthBy()
	 * @generated
	 */
	void setWidthBy(String value);

	/**
	 * Returns the value of the '<em><b>Palette</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Palette</em>' attribute.
	 * @see #setPalette(String)
	 * @see org.nestwork.model.NestworkPackage#getStyle_Palette()
	 * @model
	 * @generated
	 */
	String getPalette();

	/**
	 * Sets the value of the '{@link org.nestwork.model.Style#getPalette <em>Palette</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Palette</em>' attribute.
	 * @see #getPalette()
	 * @generated
	 */
	void setPalette(String value);

	/**
	 * Returns the value of the '<em><b>Shapes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Gives each colour group a shape too.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shapes</em>' attribute.
	 * @see #setShapes(boolean)
	 * @see org.nestwork.model.NestworkPackage#getStyle_Shapes()
	 * @model
	 * @generated
	 */
	boolean isShapes();

	/**
	 * Sets the value of the '{@link org.nestwork.model.Style#isShapes <em>Shapes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shapes</em>' attribute.
	 * @see #isShapes()
	 * @generated
	 */
	void setShapes(boolean value);

	/**
	 * Returns the value of the '<em><b>Groups</b></em>' containment reference list.
	 * The list contents are of type {@link org.nestwork.model.GroupStyle}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Groups</em>' containment reference list.
	 * @see org.nestwork.model.NestworkPackage#getStyle_Groups()
	 * @model containment="true"
	 * @generated
	 */
	EList<GroupStyle> getGroups();

} // Style
