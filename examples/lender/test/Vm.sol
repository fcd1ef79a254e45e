// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice The cheatcodes of forge that these tests use. Declaring them here spares the example a dependency.
interface IVm {
    function deal(address account, uint256 balance) external;
    function prank(address sender) external;
    function expectEmit(address emitter) external;
    function expectRevert(bytes4 selector) external;
    function expectRevert(bytes calldata data) external;
    function assertEq(uint256 got, uint256 want) external pure;
    function assertEq(bool got, bool want) external pure;
}

IVm constant VM = IVm(address(uint160(uint256(keccak256("hevm cheat code")))));
