// Products, orders, payments and banks.

import { matching, oneOf, phrase, type TextRule } from './rule';

const REFERENCE = "bothify('???-#####', letters='ABCDEFGHJKLMNPRSTUVWXYZ')";
export const PRODUCT = 'product item part article_item variant line_item order_item merchandise';
const PAYMENT = 'payment transaction charge refund payout billing invoice order checkout';

export const COMMERCE_RULES: readonly TextRule[] = [
  { names: 'name title', of: PRODUCT, gives: 'faker.commerce.productName()', minLength: 25 },
  { names: 'category department', gives: 'faker.commerce.department()', minLength: 12 },
  {
    names: 'name title label',
    of: 'category department taxon subcategory',
    gives: 'faker.commerce.department()',
    minLength: 12,
  },
  {
    names: 'name title',
    of: `ticket_category faq_category article_category post_category forum_category help_category
      blog_category support_category issue_category`,
    gives: oneOf('General, Getting started, Billing, Accounts, Announcements, Troubleshooting'),
  },
  {
    names: 'category',
    of: 'expense transaction budget',
    gives: oneOf('Travel, Rent, Groceries, Salary, Utilities'),
  },
  {
    names: 'industry sector segment',
    gives: oneOf('Retail, Software, Finance, Health care, Education, Manufacturing'),
  },
  { names: 'sku code ref reference number no num nr mpn serial id_number mrn', gives: REFERENCE },
  { names: 'sku code ref reference number no num nr', gives: matching('[A-Z]{2}[0-9]{3}') },
  { names: 'number no num', of: 'invoice bill', gives: matching('INV-[0-9]{6}') },
  { names: 'number no num', of: 'order purchase po', gives: matching('[1-9][0-9]{7}') },
  { names: 'number no', of: 'account bank routing', gives: matching('[1-9][0-9]{8}') },
  { names: 'tracking_number tracking_code tracking', gives: matching('1Z[0-9A-Z]{6}[0-9]{10}') },
  {
    names: 'code',
    of: 'coupon promo promotion discount voucher referral',
    gives: matching('(SAVE|WELCOME|SPRING|VIP)[0-9]{4}'),
  },
  { names: 'barcode ean gtin upc', gives: 'ean13()', minLength: 13 },
  { names: 'isbn', gives: 'isbn13()', minLength: 17 },
  { names: 'isbn', gives: "isbn13(separator='')", minLength: 13 },
  { names: 'doi', gives: 'doi()', minLength: 30 },
  { names: 'currency ccy', gives: 'currency_code()', minLength: 3 },
  { names: 'code iso iso_code id', of: 'currency', gives: 'currency_code()', minLength: 3 },
  { names: 'name title label', of: 'currency', gives: 'currency_name()', minLength: 20 },
  { names: 'symbol sign symbol_left symbol_right', gives: oneOf('$, €, £, ¥') },
  { names: 'ticker', gives: matching('[A-Z]{4}') },
  { names: 'price amount cost total fee balance', gives: matching('[1-9][0-9]{0,2}[.][0-9]{2}') },
  { names: 'iban', gives: 'iban()', minLength: 34 },
  { names: 'bic swift swift_code', gives: 'swift8()', minLength: 8 },
  { names: 'card_number card_no credit_card', gives: 'credit_card_number()', minLength: 19 },
  { names: 'last4 last_four last_digits', gives: matching('[0-9]{4}') },
  { names: 'cvv cvc', gives: matching('[0-9]{3}') },
  { names: 'brand type network', of: 'card cc', gives: oneOf('visa, mastercard, amex, discover') },
  {
    names: 'vat vat_number vat_id tax_id tax_number tax_identification_number tin',
    gives: 'vat_id()',
    minLength: 14,
  },
  {
    names: 'method type mode',
    of: 'payment pay payment_method payout',
    gives: oneOf('card, bank_transfer, paypal, cash'),
  },
  { names: 'provider processor', of: PAYMENT, gives: oneOf('stripe, paypal, adyen, manual') },
  { names: 'gateway', gives: oneOf('stripe, paypal, adyen, manual') },
  { names: 'status state', of: 'payment charge refund', gives: oneOf('paid, pending, failed') },
  { names: 'status state', of: 'invoice bill', gives: oneOf('draft, open, paid, void') },
  {
    names: 'status state',
    of: 'order shipment fulfillment',
    gives: oneOf('pending, processing, shipped, delivered, cancelled'),
  },
  { names: 'status state', of: 'subscription', gives: oneOf('active, trialing, canceled') },
  { names: 'type kind', of: 'transaction', gives: oneOf('debit, credit, refund, transfer') },
  { names: 'type kind', of: 'discount coupon tax fee', gives: oneOf('percentage, fixed') },
  { names: 'type kind', of: 'address', gives: oneOf('billing, shipping, home, work') },
  { names: 'method name', of: 'shipping delivery', gives: oneOf('standard, express, pickup') },
  { names: 'channel', of: 'order sale', gives: oneOf('web, store, phone, marketplace') },
  { names: 'carrier courier', gives: oneOf('UPS, DHL, FedEx, USPS') },
  { names: 'plan tier edition', gives: oneOf('free, starter, pro, business, enterprise') },
  { names: 'name', of: 'plan tier', gives: oneOf('Free, Starter, Pro, Enterprise') },
  { names: 'name', of: 'tax tax_rate', gives: oneOf('VAT, Reduced VAT, Sales tax, GST') },
  {
    names: 'name title',
    of: 'coupon promotion discount offer campaign',
    gives: phrase('(Spring|Summer|Autumn|Holiday|Weekend|Welcome) (sale|offer|launch|special)'),
  },
  { names: 'payment_terms', gives: oneOf('Net 15, Net 30, Net 60, Due on receipt') },
  { names: 'unit uom unit_of_measure measure', gives: oneOf('pcs, kg, g, l, m, box') },
  { names: 'unit', of: 'weight', gives: oneOf('kg, g, lb, oz') },
  { names: 'unit', of: 'length dimension distance', gives: oneOf('cm, m, in, ft') },
  { names: 'unit', of: 'time interval period duration', gives: oneOf('hour, day, week, month') },
  { names: 'size', gives: oneOf('small, medium, large') },
  { names: 'size', gives: oneOf('S, M, L, XL') },
  { names: 'material', gives: oneOf('cotton, steel, wood, plastic, leather') },
  { names: 'condition', of: 'product item asset', gives: oneOf('new, used, refurbished') },
  { names: 'grade', gives: oneOf('A, B, C, D') },
];
