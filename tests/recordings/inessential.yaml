# What Azure always sends with the success of an everyday operation, though no essential case expects it.
# No client is known to need any of these.

"list-blobs/200-{Content-Encoding,Content-Language,Content-Disposition,Cache-Control}": >-
  They are empty unless the property is set. list-blobs/unset-properties expects them.
"{get-container-properties/200-x-ms-*-encryption-scope*,list-containers/200-*EncryptionScope*}": >-
  They matter only with encryption scopes. The two account-encryption-key cases expect them.
set-container-metadata/200-x-ms-version: Clients work on Azurite, which leaves it out here. The case version-repeated expects it.
