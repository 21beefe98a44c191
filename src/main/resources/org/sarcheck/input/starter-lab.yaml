# A lab profile, for "sarcheck exhibit --lab". Every key is optional.
# What you leave empty stays blank in the exhibit, to fill in by hand.
format: 1

name:
address:
accreditation:   # the body and the certificate's number, as you want them printed
logo:            # a PNG or JPEG file; give its path from this file's folder
paper:           # letter or a4. Default: the usual size of the market

signatories:
  - role: Prepared by
    name:
    title:
  - role: Approved by
    name:
    title:

# When a pass rests on a figure that no source confirms, "sarcheck exhibit"
# prints some lines under "confirmed:". Check the figure, then add them here.
