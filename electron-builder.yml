appId: org.phreatic.Phreatic
productName: Phreatic
copyright: The Phreatic contributors
artifactName: ${productName}-${version}-${os}-${arch}.${ext}

directories:
  buildResources: packaging
  output: release

# Everything is bundled, so there are no packages to copy or to rebuild.
files:
  - dist/electron.js
  - dist/preload.cjs
  - dist/solver.js
  - dist/publisher.js
  - dist/chunks/**
  - dist/assets/**
  - dist/renderer/**
  - resources/examples/*.phreatic
npmRebuild: false

extraResources:
  - from: LICENSE
    to: LICENSE.txt
  - from: dist/THIRD-PARTY-NOTICES.txt
    to: THIRD-PARTY-NOTICES.txt

electronFuses:
  # The solver is forked, and child_process.fork throws without this.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # There are no cookies, and encrypting them makes macOS ask for the keychain.
  enableCookieEncryption: false
  # Apple silicon refuses a binary whose signature the fuses have broken.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: phreatic
    name: Phreatic project
    description: Phreatic project
    mimeType: application/x-phreatic
    role: Editor
    rank: Owner

publish: null

win:
  icon: icon.ico
  # The zip is for those who may not install programs.
  target: [nsis, zip]
nsis:
  oneClick: false
  # File associations need it.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  icon: icon.icns
  category: public.app-category.productivity
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  icon: icons
  category: Science;Engineering
  target: [AppImage, tar.gz]
